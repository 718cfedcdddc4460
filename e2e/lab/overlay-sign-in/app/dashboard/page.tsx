export default function Page() {
  return <h1>MEMBER-MARKER</h1>;
}
