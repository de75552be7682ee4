//! The reader's own settings: the theme, the language, and what a shared link holds.

use crate::scene::theme::Theme;

#[derive(Clone)]
pub(crate) enum PreferenceAction {
    ChooseTheme(&'static Theme),
    /// The system has switched between light and dark. This is the theme that applies afterwards.
    SystemThemeChanged(&'static Theme),
    ChooseLanguage(String),
    /// The catalogue of this language has become the current one.
    LanguageLoaded(String),
    ShareTrainAlone(bool),
}

/// Asks the root to put this language into the link, if the link names a language. Otherwise the
/// link's language would overrule the reader's choice.
pub(super) struct ReplaceLinkLanguage(pub String);

#[derive(Clone)]
pub(crate) struct Preferences {
    theme: &'static Theme,
    /// Whether `theme` comes from a click in this tab. Only such a theme is stored.
    is_theme_chosen: bool,
    chosen_language: Option<String>,
    loaded_language: String,
    shares_train_alone: bool,
}

impl Preferences {
    pub(super) fn new(theme: &'static Theme) -> Self {
        Self {
            theme,
            is_theme_chosen: false,
            chosen_language: None,
            loaded_language: String::new(),
            shares_train_alone: false,
        }
    }

    pub fn theme(&self) -> &'static Theme {
        self.theme
    }

    pub fn chosen_theme(&self) -> Option<&'static Theme> {
        self.is_theme_chosen.then_some(self.theme)
    }

    /// Returns the language that the reader has chosen in this tab. The choice holds even if the
    /// browser refuses to store it.
    pub fn chosen_language(&self) -> Option<&str> {
        self.chosen_language.as_deref()
    }

    /// Returns the code of the latest language to be loaded. It is empty while the page still has
    /// the language that it opened with.
    pub fn loaded_language(&self) -> &str {
        &self.loaded_language
    }

    /// Returns whether Share leaves a car list's other columns and comments out of its links.
    pub fn shares_train_alone(&self) -> bool {
        self.shares_train_alone
    }

    pub(super) fn update(&mut self, action: PreferenceAction) -> Option<ReplaceLinkLanguage> {
        match action {
            PreferenceAction::ChooseTheme(theme) => {
                self.theme = theme;
                self.is_theme_chosen = true;
            }
            PreferenceAction::SystemThemeChanged(theme) => {
                self.theme = theme;
                self.is_theme_chosen = false;
            }
            PreferenceAction::ChooseLanguage(code) => {
                self.chosen_language = Some(code.clone());
                return Some(ReplaceLinkLanguage(code));
            }
            PreferenceAction::LanguageLoaded(code) => self.loaded_language = code,
            PreferenceAction::ShareTrainAlone(is_alone) => self.shares_train_alone = is_alone,
        }
        None
    }
}
