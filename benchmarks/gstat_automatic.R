# gstat's usual automatic fit on each survey in a folder: the best of four families on the default
# variogram. Writes NAME.gstat.csv beside NAME.given.csv and NAME.withheld.csv. Without a withheld
# file, it leaves one out. Columns after x, y and z are drift.
suppressMessages(library(gstat))
for (path in Sys.glob(file.path(commandArgs(TRUE)[1], "*.given.csv"))) {
  given <- read.csv(path)
  withheld <- sub("given.csv$", "withheld.csv", path)
  mean <- reformulate(c("1", names(given)[-(1:3)]), "z")
  try(silent = TRUE, suppressWarnings({
    model <- fit.variogram(variogram(mean, ~x + y, given), vgm(c("Sph", "Exp", "Gau", "Mat")))
    map <- if (file.exists(withheld)) {
      krige(mean, ~x + y, given, read.csv(withheld), model, debug.level = 0)
    } else {
      krige.cv(mean, ~x + y, given, model = model, verbose = FALSE)
    }
    write.csv(map[c("var1.pred", "var1.var")], sub("given.csv$", "gstat.csv", path), row.names = FALSE)
  }))
}
