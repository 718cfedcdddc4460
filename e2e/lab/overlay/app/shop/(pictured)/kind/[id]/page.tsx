import { pageMetadata } from '@/i18n/metadata';

export const generateMetadata = async ({ params }: { params: Promise<{ id: string }> }) =>
  pageMetadata(`/shop/kind/${(await params).id}`, {});

export default function Page() {
  return <h1>kind</h1>;
}
