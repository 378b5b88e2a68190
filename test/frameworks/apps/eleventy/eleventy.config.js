import { HtmlBasePlugin, IdAttributePlugin } from '@11ty/eleventy';

export default function (eleventyConfig) {
  eleventyConfig.addPassthroughCopy({ public: '/' });
  eleventyConfig.addPlugin(HtmlBasePlugin);
  eleventyConfig.addPlugin(IdAttributePlugin);
}

export const config = {
  markdownTemplateEngine: 'njk',
  dir: { input: 'content', includes: '../_includes', data: '../_data' },
};
