import { zipSync } from 'fflate';

/** A jar, war or ear of these files. */
export const archive = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));

export const xcss = (body) =>
  `<f:template xmlns:f="http:/jsf.exadel.com/template" xmlns:u="http:/jsf.exadel.com/template/util">\n${body}\n</f:template>\n`;

/** An XCSS rule that takes one property from the skin. */
export const rule = (selector, property = 'color', parameter = 'generalTextColor') =>
  `<u:selector name="${selector}"><u:style name="${property}" skin="${parameter}"/></u:selector>`;

export const imageRule = (selector, key) =>
  `<u:selector name="${selector}"><u:style name="background-image"><f:resource f:key="${key}"/></u:style></u:selector>`;

export const webXml = (parameters) =>
  `<web-app xmlns="http://java.sun.com/xml/ns/javaee">\n${Object.entries(parameters)
    .map(
      ([name, value]) =>
        `<context-param><param-name>${name}</param-name><param-value> ${value} </param-value></context-param>\n`,
    )
    .join('')}</web-app>`;

export const svg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="${color}"/></svg>`;

export const RF3 = 'org/richfaces/renderkit/html/css';
export const RF4 = 'META-INF/resources/org.richfaces';

const stockSkins = {
  'META-INF/skins/DEFAULT.skin.properties':
    'generalTextColor=#010101\npanelBorderColor=#020202\nheaderBackgroundColor=#030303\n',
  'META-INF/skins/plain.skin.properties': 'generalTextColor=#{null}\n',
  'META-INF/skins/blueSky.skin.properties': 'generalTextColor=#000033\nheaderBackgroundColor=#aabbff\n',
  'META-INF/skins/ruby.skin.properties': 'generalTextColor=#330000\n',
};

/** Stand-ins for the jars of RichFaces: its layout, with rules of our own. */
export const richFaces3 = archive({
  ...stockSkins,
  'org/richfaces/skin.xcss': xcss(rule('.rich-panel') + rule('.rich-menu') + rule('.rich-ddmenu')),
  [`${RF3}/panel.xcss`]: xcss(
    rule('.rich-panel') +
      rule('.rich-panel-header', 'background-color', 'headerBackgroundColor') +
      rule('.rich-panel-body', 'font-size', 'noSkinHasThis') +
      imageRule('.rich-panel-header', 'org.richfaces.renderkit.html.GradientA'),
  ),
  [`${RF3}/dropdownmenu.xcss`]: xcss(rule('.rich-ddmenu')),
  [`${RF3}/menucomponents.xcss`]: xcss(rule('.rich-menu')),
  [`${RF3}/simple.xcss`]: xcss(rule('body')),
  [`${RF3}/basic.xcss`]: xcss(rule('input')),
  [`${RF3}/basic_classes.xcss`]: xcss(rule('.rich-input')),
  [`${RF3}/basic_both.xcss`]: xcss(
    `<f:importResource src="${RF3}/basic.xcss"/><f:importResource src="${RF3}/basic_classes.xcss"/>`,
  ),
  [`${RF3}/extended.xcss`]: xcss(rule('button')),
  [`${RF3}/extended_classes.xcss`]: xcss(rule('.rich-button')),
  'org/richfaces/renderkit/html/images/unused.svg': svg('red'),
});

export const richFaces4 = archive({
  ...stockSkins,
  [`${RF4}/panel.ecss`]: `.rf-p { color: '#{richSkin.generalTextColor}'; border-color: '#{richSkin.panelBorderColor}'; }`,
  [`${RF4}/skinning.ecss`]: `input { color: '#{richSkin.generalTextColor}'; }`,
  [`${RF4}/skinning_classes.ecss`]: `.rfs-inp { color: '#{richSkin.generalTextColor}'; }`,
  [`${RF4}/skinning_both.ecss`]: `@import url("#{resource['org.richfaces:skinning.ecss']}");`,
});
