import type { MDXComponents } from 'mdx/types';
import { Link } from '@/i18n/navigation';
import type { Href } from '@/i18n/types';

const components: MDXComponents = {
  a: ({ href, ...props }) => <Link href={href as Href} className="link" {...props} />,
  h2: (props) => <h2 className="mt-10 text-2xl" {...props} />,
  p: (props) => <p className="mt-5 text-lg" {...props} />,
};

export const useMDXComponents = (): MDXComponents => components;
