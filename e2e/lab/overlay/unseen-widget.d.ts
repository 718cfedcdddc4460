declare module 'unseen-widget' {
  export function Widget(): React.ReactNode;
}
