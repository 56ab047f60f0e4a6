variants-help =
    Составлю варианты заданий: лист для раздачи и отдельно ответы. Числа круглые, каждый вариант решается без предупреждений, у соседей разные редукторы.

    Назовите тип редуктора или схему привода. Пределы, условия и число вариантов — по желанию. Нажмите на пример, чтобы скопировать:
variants-examples =
    червячный, момент 200–800 Нм, 25 вариантов
    цилиндрический, на выходе 40–120 об/мин, 16 ч в сутки, 30 вариантов
    конвейер: ремень, редуктор, муфта, F от 2 до 6 кН, 12 вариантов
variants-count-words = вариант*, студент*, задани*, человек*, шт, штук*
variants-seed-words = набор, сид, зерно
variants-bad-count = Число вариантов должно быть одно, целое, от 1 до { $most }. У вас: { $given }.
variants-bad-seed = Номер набора должен быть один, целый, от 0 до { $most }. У вас: { $given }.
notice-variants-no-subject = Назовите тип редуктора или схему привода: «червячный» или «ремень, редуктор, муфта». Типоразмер не нужен: его подбирают студенты.
notice-variants-bad-range = Не могу взять «{ $text }» как пределы. Нужны два допустимых значения, от меньшего к большему: «момент 200–800 Нм».
notice-variants-stray = Не понял, к чему относится «{ $text }». Пределы пишите с названием и единицей, и не шире чем в 20 раз: «момент 200–800 Нм».
notice-variants-twice = { $field }: задано дважды. Оставьте одно значение или одни пределы.
notice-variants-warned = { $check }: проверка проходит с предупреждением.
variants-unclear = Назовите величину и её пределы, от меньшего к большему: «мощность на выходе 2–5 кВт».
variants-short = Нужно вариантов: { $count }, а при этих условиях нашлось: { $found }.
variants-short-figures = В этих пределах мало круглых чисел. Расширьте пределы или уменьшите число вариантов.
variants-short-units = Почти везде подходит один и тот же редуктор, а у соседей они должны быть разными. Расширьте пределы нагрузки или частоты.
variants-short-faults = Слишком многие не решаются или решаются с предупреждениями. Измените пределы или условия.
variants-short-example = Например: { $given }.
variants-made = Вариантов: { $count }. Набор { $seed }.
variants-count-assumed = Число вариантов не задано, поэтому их { $count }.
variants-fixed = У всех одинаково: { $list }.
variants-ranged = В ваших пределах:
variants-chosen = Не было задано, выбрал сам:
variants-repeat = Повторить этот набор:
variants-command = /variants { $text }, вариантов { $count }, набор { $seed }
variants-repeat-options = Повторить этот набор: тот же текст и --count { $count } --seed { $seed }
variants-handout-caption = Лист для раздачи. Пришлите его заполненным — проверю ответы.
variants-key-caption = Ответы к набору { $seed }. Только для преподавателя.
variants-key-private = Ответы отправил вам в личный чат.
variants-key-withheld = Ответы в группу не отправляю, а написать вам лично не могу. Откройте чат со мной и пришлите там команду для повтора.
variants-file = Варианты-{ $seed }
variants-key-file = ответы
variants-handout-title = Задания, набор { $seed }
variants-key-title = Ответы, набор { $seed }
variants-column-number = Вариант
variants-column-student = Студент
variants-column-given = { $name } (задано)
variants-column-factor = Kэ
variants-column-torque = T2рэ, Н·м
variants-column-designation = Обозначение
variants-column-unit = Редуктор
variants-column-efficiency = КПД
variants-column-power = Pтреб, кВт
variants-column-motor = Двигатель
variants-column-ratio = uред
variants-column-total-ratio = uобщ
variants-column-chain-ratio = uцеп
variants-column-belt-ratio = uрем
variants-column-open-ratio = uоп
variants-column-open2-ratio = uоп2
variants-column-shaft-speed = n{ $shaft }, об/мин
variants-column-shaft-power = P{ $shaft }, кВт
variants-column-shaft-torque = T{ $shaft }, Н·м
variants-column-chain = Цепь
variants-column-teeth = z1
variants-column-belt = Ремень
variants-column-pulley = d1, мм
variants-column-belts = Число ремней
variants-column-coupling = Муфта
variants-column-input-coupling = Быстроходная муфта
variants-column-output-coupling = Тихоходная муфта
variants-column-split = Передаточные числа
variants-column-parts = Передачи и муфты
variants-assumed = Если не задано иное:
variants-other-answers = Здесь одно из решений: другая серия или другая разбивка тоже могут быть верны. Заполненный лист проверит /batch.
variants-defaults = Общие условия
variants-steps = По шагам, набор { $seed }
variants-coupling =
    { $style ->
        [star] со звёздочкой
       *[muvp] МУВП
    } { $torque }
variants-shaft = вал { $shaft }
variants-shafts = Номера валов: вал 0 (двигатель){ $chain }.
