import { Several } from './several';
import { Step } from './step';

export default function Page() {
  return (
    <h1>
      <Several /> <Step name="one" />
    </h1>
  );
}
