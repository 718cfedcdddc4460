import { LanguageLinks } from '@/components/language-links';

export default function Page() {
  return <LanguageLinks label="links" failed="failed" />;
}
