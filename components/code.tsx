/** Source code: left to right in every language, and left alone by the browser's translator. */
export function Code({ children }: { children: string }) {
  return (
    <pre dir="ltr" translate="no" className="rounded-xl bg-well p-4 text-sm whitespace-pre-wrap">
      <code>{children}</code>
    </pre>
  );
}
