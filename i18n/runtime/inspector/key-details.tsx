import { useEffect, useState } from 'react';
import { fileNameOf } from '../messages/file-name';
import { inspectKeyAction, type KeyValue } from './inspect-key';
import { useLocale } from '../client/contexts';
import { publishedLocales } from '../site/settings';
import type { Picked } from './pick';

export function KeyDetails({ language, ns, path, revision }: Picked & { revision: string }) {
  const locale = useLocale();
  const [values, setValues] = useState<KeyValue[] | 'failed'>([]);
  const [copied, setCopied] = useState(false);
  const key = `${ns}:${path.join('.')}`;

  useEffect(() => {
    inspectKeyAction(ns, path).then(setValues, () => setValues('failed'));
  }, [ns, path, revision]);

  async function copy(button: HTMLElement) {
    // Plain HTTP has no clipboard API, and staging is often plain HTTP.
    if (navigator.clipboard) await navigator.clipboard.writeText(key);
    else {
      getSelection()?.selectAllChildren(button.previousElementSibling!);
      document.execCommand('copy');
    }
    setCopied(true);
  }

  return (
    <section style={{ borderBlockStart: '1px solid', marginBlockStart: 12, paddingBlockStart: 12 }}>
      <p style={{ display: 'flex', justifyContent: 'space-between', gap: 8 }}>
        <strong>{key}</strong>
        <button className="link" onClick={(event) => copy(event.currentTarget)}>
          {copied ? 'Copied' : 'Copy key'}
        </button>
      </p>
      <p>
        <code>{fileNameOf(language, ns)}</code>
      </p>
      {language !== locale && publishedLocales.includes(locale) && (
        <p>
          Translate it in <code>{fileNameOf(locale, ns)}</code>
        </p>
      )}
      {values === 'failed' ? (
        <p role="alert">The values did not load. Pick the text again.</p>
      ) : (
        <table>
          <tbody>
            {values.map((value) => (
              <tr
                key={value.locale}
                style={{ verticalAlign: 'top', fontWeight: value.locale === locale ? 600 : 400 }}
              >
                <th
                  scope="row"
                  style={{ textAlign: 'start', paddingInlineEnd: 12, whiteSpace: 'nowrap' }}
                >
                  {value.locale}
                </th>
                <td style={{ whiteSpace: 'pre-line' }}>
                  <bdi>{value.text}</bdi>{' '}
                  {value.fellBackTo && <em>(fell back to {value.fellBackTo})</em>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
