import { Form } from './form';

export default async function Page() {
  return (
    <>
      <h1>Invoices</h1>
      <Form count={1} />
    </>
  );
}
