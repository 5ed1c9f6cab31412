import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";

interface PageProps {
  title: string;
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Page({ title, tools, className = "", children }: PageProps) {
  return (
    <div className="page">
      <header className="row">
        <h1>{title}</h1>
        {tools}
      </header>
      <div className={`page-body ${className}`}>{children}</div>
    </div>
  );
}

interface PanelProps {
  /** A heading; without one, `label` names the panel. */
  title?: string;
  label?: string;
  tools?: ReactNode;
  padded?: boolean;
  className?: string;
  children: ReactNode;
}

export function Panel({ title, label, tools, padded, className = "", children }: PanelProps) {
  return (
    <section className={`panel ${className}`} aria-label={label ?? title}>
      {title && (
        <header className="row">
          <h2>{title}</h2>
          <div className="row push">{tools}</div>
        </header>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={padded ? "panel-body stack padded" : "panel-body"} tabIndex={0}>
        {children}
      </div>
    </section>
  );
}

/** Links, each a path and its words; the longest path that leads to the page is current. */
export function Tabs({ label, tabs }: { label: string; tabs: [string, string][] }) {
  const [location] = useLocation();
  const [current] = tabs
    .map(([href]) => href)
    .filter((href) => location.startsWith(href))
    .sort((a, b) => b.length - a.length);
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(([href, words]) => (
        <Link key={href} href={href} aria-current={href === current ? "page" : undefined}>
          {words}
        </Link>
      ))}
    </nav>
  );
}

export type Fact = [label: string, value: ReactNode];

/** Facts without a value are left out. */
export function Facts({ facts }: { facts: Fact[] }) {
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
