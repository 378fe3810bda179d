'use client';
import { useEffect, type ReactNode } from 'react';

export default function Layout({ children }: { children: ReactNode }) {
  useEffect(() => document.body.setAttribute('data-ready', ''), []);
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
