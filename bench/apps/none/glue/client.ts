import form from '@/messages/de/form.json';

export const useFormT = () => (key: keyof typeof form) => form[key];
