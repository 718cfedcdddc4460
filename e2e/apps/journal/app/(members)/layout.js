import Footer from '../../parts/footer';

const Layout = ({ children }) => (
  <html>
    <body>
      {children}
      <Footer />
    </body>
  </html>
);

export default Layout;
