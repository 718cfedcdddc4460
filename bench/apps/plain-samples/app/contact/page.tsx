import { Messages } from '@/glue/sample-messages';
import { Form } from './form';

export default function Page() {
  return (
    <Messages ns="contact">
      <Form />
    </Messages>
  );
}
