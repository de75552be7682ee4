// Here, since this folder's node_modules has them.
export const VITES = { 6: () => import("vite6"), 7: () => import("vite7"), 8: () => import("vite8") };
