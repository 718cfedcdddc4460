export { Link, useLocalizedPath, usePathname, useRouter } from '../client/navigation';
