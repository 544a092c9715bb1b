import { asEnum, setAttribute, setText, UIElement } from 'uielement'

/** Serves a theme to its descendants. A button, if it has one, switches it. */
class ThemeProvider extends UIElement {
  static attributeMapping = { theme: asEnum(['light', 'dark']) }
  static providedContexts = ['theme']

  connectedCallback() {
    const isDark = () => this.get('theme') === 'dark'
    this.all(':scope > button')
      .on('click', () => this.set('theme', isDark() ? 'light' : 'dark'))
      .sync(setAttribute('aria-pressed', isDark))
  }
}

/** Follows the nearest provider. */
class ThemedCard extends UIElement {
  static consumedContexts = ['theme']

  connectedCallback() {
    this.self.sync(setAttribute('data-theme', 'theme'))
    this.first('b').sync(setText('theme'))
  }
}

ThemeProvider.define('theme-provider')
ThemedCard.define('themed-card')
