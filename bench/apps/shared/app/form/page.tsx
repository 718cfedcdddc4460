import { FormMessages } from '@/glue/server';
import { Content } from '../content';
import { Form } from './form';

export { generateMetadata } from '../content';

export default function Page() {
  return (
    <>
      <Content />
      <FormMessages>
        <Form />
      </FormMessages>
    </>
  );
}
