import type { Welcome } from '@/actions/subscribe';
import { useTranslation } from '@/i18n/client';

// The form that had the focus is gone.
const takeFocus = (element: HTMLElement | null) => element?.focus();

export function WelcomeCard({ name, email }: Welcome) {
  const { t } = useTranslation('newsletter');
  return (
    <section className="card">
      <h2 ref={takeFocus} tabIndex={-1} className="text-2xl outline-none">
        {t('thanks', { name })}
      </h2>
      <p className="mt-3 text-muted">
        {t('preview', { address: email.to, language: email.locale })}
      </p>
      <article
        lang={email.locale}
        dir={email.dir}
        className="mt-6 space-y-3 rounded-xl bg-well p-5"
      >
        <h3 className="text-lg">{email.subject}</h3>
        {email.paragraphs.map((paragraph, index) => (
          <p key={index}>{paragraph}</p>
        ))}
      </article>
    </section>
  );
}
