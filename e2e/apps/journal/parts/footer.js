const links = [
  { label: 'Front page', href: '/' },
  { label: 'Members only', href: '/dashboard' },
];

export default function Footer() {
  return (
    <footer>
      {links.map(({ label, href }) => (
        <a key={href} href={href}>
          {label}
        </a>
      ))}
      <small>© 2026 The Journal. All rights reserved.</small>
    </footer>
  );
}
