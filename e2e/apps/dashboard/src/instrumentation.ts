export function register() {
  console.log('The app is starting');
}
