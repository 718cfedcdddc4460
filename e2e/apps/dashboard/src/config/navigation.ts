export interface NavItem {
  name: string;
  href: string;
}

export const NAV_ITEMS: NavItem[] = [
  { name: 'Home', href: '/' },
  { name: 'Invoices', href: '/invoices' },
  { name: 'Sign in', href: '/login' },
];
