//! Line icons, drawn on a grid of 20 by 20.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub(crate) enum Icon {
    Play,
    Pause,
    Next,
    Previous,
    NextPhase,
    PreviousPhase,
    ZoomIn,
    ZoomOut,
    Enlarge,
    Shrink,
    Close,
    Theme,
    Keys,
    AddSlide,
    Grip,
}

impl Icon {
    pub fn html(self) -> Html {
        let (outline, solid) = match self {
            Self::Play => ("", "M6 3.5l10.5 6.5-10.5 6.5z"),
            Self::Pause => ("", "M5 4h3.5v12H5zM11.5 4H15v12h-3.5z"),
            Self::Next => ("M7.5 4l6 6-6 6", ""),
            Self::Previous => ("M12.5 4l-6 6 6 6", ""),
            Self::NextPhase => ("M5 4l6 6-6 6M15 4v12", ""),
            Self::PreviousPhase => ("M15 4l-6 6 6 6M5 4v12", ""),
            Self::ZoomIn => ("M10 4.5v11M4.5 10h11", ""),
            Self::ZoomOut => ("M4.5 10h11", ""),
            Self::Enlarge => ("M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4", ""),
            Self::Shrink => ("M4 8h4V4M12 4v4h4M16 12h-4v4M8 16v-4H4", ""),
            Self::Close => ("M5 5l10 10M15 5L5 15", ""),
            Self::Theme => ("M10 3a7 7 0 100 14 7 7 0 000-14z", "M10 3a7 7 0 010 14z"),
            Self::AddSlide => ("M2.5 4h15v12h-15zM10 7v6M7 10h6", ""),
            Self::Grip => ("M4 6h12M4 10h12M4 14h12", ""),
            Self::Keys => (
                "M6.8 7a3.2 3.2 0 115 2.7c-1.2.8-1.8 1.3-1.8 2.8M10 16v.2",
                "",
            ),
        };
        html! {
            <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
                <path d={outline} />
                <path class="solid" d={solid} />
            </svg>
        }
    }
}
