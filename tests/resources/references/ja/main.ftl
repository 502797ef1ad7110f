-app = 本棚
basket = かご: { oranges }
save = 保存
help = ヘルプ: { save.hint }
pronoun = { -app.gender ->
    [neuter] neuter
   *[other] それ
}
