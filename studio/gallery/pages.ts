import Handlebars from 'handlebars';
import type { Gallery } from './gallery.ts';

export interface GalleryPage {
  title: string;
  /** The skin's stylesheet and its controls stylesheet, as text or as URLs. */
  inline?: string[];
  linked?: string[];
  /** Shown above the gallery, with the title. */
  links?: { href: string; text: string }[];
}

export interface IndexPage {
  title: string;
  skins: { name: string; href: string; colors: Record<string, string>; failing: number; pairs: number }[];
}

const HEAD = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{{title}}</title>`;

/** An example with this much markup holds too much for half a row. */
const LONG_EXAMPLE = 1000;

const helpers = {
  prose: (text: string) =>
    new Handlebars.SafeString(Handlebars.escapeExpression(text).replace(/&#x60;(.+?)&#x60;/g, '<code>$1</code>')),
  isLong: (html: string) => html.length > LONG_EXAMPLE,
};

const renderGallery = Handlebars.compile(
  `${HEAD}
<style>@layer gallery, skin-controls, cdk;</style>
{{#each stylesheets}}<link rel="stylesheet" href="{{this}}">
{{/each}}
{{#each linked}}<link rel="stylesheet" href="{{this}}">
{{/each}}
{{#each inline}}<style data-skin-sheet>{{{this}}}</style>
{{/each}}
{{#each scripts}}<script defer src="{{this}}"></script>
{{/each}}
</head>
<body class="gallery">
<header class="{{#if links}}gallery-header{{else}}gallery-unseen{{/if}}">
<h1>{{title}}</h1>
{{#if links}}<nav aria-label="Skins">{{#each links}}<a href="{{href}}">{{text}}</a> {{/each}}</nav>{{/if}}
</header>
<main>
{{#each chapters}}
<h2 class="gallery-chapter">{{title}}</h2>
{{#each sections}}
<section class="gallery-section" id="{{id}}">
<h3 class="gallery-title">{{title}}{{#if tag}} <code>&lt;{{tag}}&gt;</code>{{/if}}</h3>
{{#if description}}<p class="gallery-note">{{prose description}}</p>{{/if}}
<div class="gallery-examples">
{{#each examples}}
<div class="gallery-example{{#if (isLong html)}} gallery-wide{{/if}}">
{{#if title}}<p class="gallery-caption">{{title}}{{#if description}} <span>{{prose description}}</span>{{/if}}</p>{{/if}}
<div class="gallery-specimen">
{{{html}}}
</div>
{{#if ../tag}}<details class="gallery-source"><summary>HTML</summary><pre>{{html}}</pre></details>{{/if}}
</div>
{{/each}}
</div>
</section>
{{/each}}
{{/each}}
</main>
</body>
</html>
`,
);

const renderIndex = Handlebars.compile(`${HEAD}
<link rel="stylesheet" href="assets/gallery.css">
</head>
<body class="gallery-index">
<main>
<h1>{{title}}</h1>
<ul>
{{#each skins}}
<li><a href="{{href}}">
<span class="gallery-miniature" style="{{#each colors}}--{{@key}}: {{this}}; {{/each}}"><i></i><i></i><i></i><i></i></span>
<strong>{{name}}</strong>
{{#if failing}}{{failing}} of {{pairs}} colour pairs fail{{else}}All {{pairs}} colour pairs meet{{/if}} WCAG AA
</a></li>
{{/each}}
</ul>
</main>
</body>
</html>
`);

/** In CSS, a backslash before the slash changes nothing. */
export const forStyleElement = (css: string): string => css.replace(/<\/(?=style)/gi, '<\\/');

export function galleryPage(gallery: Gallery, page: GalleryPage): string {
  const inline = page.inline?.map(forStyleElement);
  return renderGallery({ ...gallery, ...page, inline }, { helpers });
}

export const indexPage = (page: IndexPage): string => renderIndex(page);
