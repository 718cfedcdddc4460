import Likes from '../../parts/likes';

export const metadata = { title: 'The Journal' };

function renderNotice() {
  return <aside>New entries appear on Mondays.</aside>;
}

export default function Home() {
  return (
    <main>
      <h1>Notes from the garden</h1>
      <p>
        Run <code>npm run dev</code> to write an entry.
      </p>
      {renderNotice()}
      <Likes />
    </main>
  );
}
