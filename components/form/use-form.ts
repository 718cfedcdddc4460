export { useForm } from '@/i18n/runtime/entries/form';
