// Prints the HTML that the MDX compiler makes of a page, with the syntax that Docusaurus adds.
import { readFileSync } from "node:fs";
import { evaluate } from "@mdx-js/mdx";
import { h } from "preact";
import * as runtime from "preact/jsx-runtime";
import { render } from "preact-render-to-string";
import directives from "remark-directive";
import frontMatter from "remark-frontmatter";
import gfm from "remark-gfm";

const options = { ...runtime, remarkPlugins: [frontMatter, gfm, directives] };
const page = await evaluate(readFileSync(process.argv[2], "utf8"), options);
console.log(render(h(page.default)));
