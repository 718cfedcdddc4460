export async function GET(_: Request, { params }: { params: Promise<{ locale?: string }> }) {
  return new Response((await params).locale);
}
