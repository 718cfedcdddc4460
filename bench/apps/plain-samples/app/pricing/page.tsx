import { Messages } from '@/glue/sample-messages';
import { Seats } from './seats';

export default function Page() {
  return (
    <Messages ns="pricing">
      <Seats />
    </Messages>
  );
}
