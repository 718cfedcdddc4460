import { Suspense, type ComponentType } from 'react';

/** For Cache Components before Next 16.3, where a root layout can read the request in no other way. */
export function withSuspense<Props extends object>(Layout: ComponentType<Props>) {
  return function WithSuspense(props: Props) {
    return (
      <Suspense>
        <Layout {...props} />
      </Suspense>
    );
  };
}
