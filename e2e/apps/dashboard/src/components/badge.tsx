const LABELS = { paid: 'Paid in full', pending: 'Awaiting payment' };

export function Badge({ status }: { status: keyof typeof LABELS }) {
  return <span className={status === 'paid' ? 'badge green' : 'badge grey'}>{LABELS[status]}</span>;
}
