import { markupTarget } from "../harness/markup-target.ts";

const SEEDS = [
  `---
title: Notes
---
::toc: from=1 to=2

{#top .note lang=de color=red width=40mm}
# One {{ name }}

*Strong* _light_ ^up^ ~down~ \`code\` [span]{.strikethrough fontSize="9"} \\* a\\
b [link](#top) [other][label] <https://example.com> :footnote:[A *note*] :pageref:(top)

[label]: https://example.com/a
  b
`,
  `> 3. first
>
>    * inner
>      more

: term
  body

~~~ js
code
~~~

::columns: count=2
  left

  ::rule:

::table: align="left right"
  a | b
  1 | ![alt](data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=){width=9}

::pagebreak:

::unknown: a='b'
  kept
`,
];

export const prepare = () => markupTarget("versadok", SEEDS);
