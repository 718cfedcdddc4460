import { Sort } from './sort';

export default function Page() {
  return (
    <>
      {['a', 'b'].map((record) => (
        <form key={record}>
          <input type="hidden" name="record" value={record} />
          <input aria-label={`reply to ${record}`} name="reply" />
          <button>reply</button>
        </form>
      ))}
      <input aria-label="search" name="search" />
      <Sort />
    </>
  );
}
