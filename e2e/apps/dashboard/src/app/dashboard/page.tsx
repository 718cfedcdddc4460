export default function Page() {
  return <h1 data-marker="PRIVATE-MARKER">Your figures</h1>;
}
