//! Trains worth looking at. The first three are from Dörpinghaus and Schrader's paper.

pub(crate) struct Example {
    pub name: &'static str,
    pub train: &'static str,
    pub shows: &'static str,
}

pub(crate) const OPENING_TRAIN: &str = "1,2,3,4,5,3,4,6,2,1";
pub(crate) const EXAMPLE_VI_1: &str = "1,1,2,1,2,3,3,3,4,2,2,1,5,3,3,4,2,1,1,6,6,2,5,7,8,1,9,10,8,11,12,13,\
     2,5,8,10,14,14,15,16,16,12,7,4,10,5,7,8,13,11";
/// The partition that the paper prints for Example VI.1.
pub(crate) const PRINTED_PARTITION: &str =
    "{14, 15, 16}; {1, 9, 10}; {2}, 5, {7}; {3, 13}, 11, {12}, 4, {6, 8}";

pub(crate) const EXAMPLES: [Example; 8] = [
    Example {
        name: "Example II.1",
        train: "1,2,1,3,2",
        shows: "The problem at its smallest: five cars on two tracks.",
    },
    Example {
        name: "Example II.2",
        train: "1,2,1,3,4,4,2",
        shows: "T is empty, so GREEDY-PC only builds chains.",
    },
    Example {
        name: "Example VI.1",
        train: EXAMPLE_VI_1,
        shows: "The paper’s 50 cars: 7 tracks where colouring needs 9.",
    },
    Example { name: "One split", train: "1,2,3,1,2", shows: "Splitting destination 2 saves a track." },
    Example {
        name: "Two splits in a row",
        train: OPENING_TRAIN,
        shows: "A triple is appended, then a destination joins a chain.",
    },
    Example {
        name: "All three differ",
        train: "1,2,3,4,5,6,7,6,2,8,2,7,1,4,5",
        shows: "Colouring takes 6 tracks, GREEDY-PC 5, the optimum 4.",
    },
    Example {
        name: "Greedy loses",
        train: "1,2,3,2,4,1,5,4,2",
        shows: "GREEDY-PC takes 4 tracks, plain colouring only 3.",
    },
    Example {
        name: "Twice round",
        train: "1,4,3,5,2,1,4,3,5,2,1",
        shows: "From slides on Dahlhaus et al.: all overlap, yet 4 tracks do.",
    },
];
