export default function Dashboard() {
  return <h1 data-marker="PRIVATE-MARKER">For members</h1>;
}
