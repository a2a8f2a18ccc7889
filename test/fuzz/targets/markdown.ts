import { markupTarget } from "../harness/markup-target.ts";

const SEEDS = [
  `---
title: Notes
keywords: [a, b]
page: { size: A5 }
---
# One

Some {{ name }}, *light*, **strong**, ~~struck~~ and \`coded\` words,[^1] a [link](#one "Title") and <https://example.com/{{name}}>.^[Inline]

[^1]: A note with [another][label].

[label]: mailto:a@example.com
`,
  `Two
===

> 3. first\\
>    more
>    - [x] done
>
> \`\`\`js
> code
> \`\`\`

| a | b |
| :- | --: |
| 1 \\| 2 | ![alt](data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs= "Caption") |

    indented

***
`,
  `<div align="center">a<br>b <sup>2</sup> <a href="tel:1" name="x"><b>c</b></a> &amp; &#65;</div>

<img src="https://example.com/a.png" width="20" height="50%" alt="a"> <!-- note --> <script>1</script> <kbd>d</kbd>
`,
];

export const prepare = () => markupTarget("markdown", SEEDS);
