export default function Page() {
  return <h1>PRIVATE-MARKER</h1>;
}
