import type { MDXComponents } from 'mdx/types';

const components: MDXComponents = {
  h2: (props) => <h2 className="mt-10 text-2xl" {...props} />,
  p: (props) => <p className="mt-5 text-lg" {...props} />,
};

export const useMDXComponents = (): MDXComponents => components;
