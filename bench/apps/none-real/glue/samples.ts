import samples from '@/samples.json';

export const useTranslations = (ns: keyof typeof samples) => (key: string, values?: object) =>
  (samples[ns] as Record<string, string>)[key] + String(Object.values(values ?? {}));

export const useFormatter = () => ({ dateTime: Number, relativeTime: Number });
