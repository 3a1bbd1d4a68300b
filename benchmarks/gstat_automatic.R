# gstat's usual automatic fit on each survey in a folder: the best of four families on the default
# variogram. Writes NAME.gstat.csv beside NAME.given.csv and NAME.withheld.csv.
suppressMessages(library(gstat))
for (path in Sys.glob(file.path(commandArgs(TRUE)[1], "*.given.csv"))) {
  given <- read.csv(path)
  withheld <- read.csv(sub("given.csv$", "withheld.csv", path))
  try(silent = TRUE, suppressWarnings({
    model <- fit.variogram(variogram(z ~ 1, ~x + y, given), vgm(c("Sph", "Exp", "Gau", "Mat")))
    map <- krige(z ~ 1, ~x + y, given, withheld, model, debug.level = 0)
    write.csv(map[c("var1.pred", "var1.var")], sub("given.csv$", "gstat.csv", path), row.names = FALSE)
  }))
}
