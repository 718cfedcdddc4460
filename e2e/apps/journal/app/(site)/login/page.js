export default function Login() {
  return <h1>Who goes there?</h1>;
}
