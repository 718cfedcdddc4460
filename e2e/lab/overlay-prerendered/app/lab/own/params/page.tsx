type Props = { params: Promise<{ locale?: string }> };

export const generateMetadata = async ({ params }: Props) => ({
  description: `in ${(await params).locale}`,
});

export default async function Page({ params }: Props) {
  return <h1>{(await params).locale}</h1>;
}
