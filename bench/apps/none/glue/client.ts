import form from '@/messages/de/form.json';

type Values = { name?: string; count?: number };

export const useFormT =
  () =>
  (key: string, { name, count }: Values = {}) => {
    const text = (form as Record<string, string>)[count === undefined ? key : `${key}_other`]!;
    return text.replace(/\{\{.*\}\}/, String(name ?? count));
  };
