export { useForm } from '@/i18n/runtime/forms/use-form';
