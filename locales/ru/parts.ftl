## Units and books

unit-MPa = МПа
unit-kN = кН
unit-kgm = кг/м
unit-mm2 = мм²
book-chernavsky = Чернавский
    .full = Курсовое проектирование деталей машин / С. А. Чернавский [и др.]. — 1988.
book-trinh-chat = Чинь Тят, Ле Ван Уен
    .full = Trịnh Chất, Lê Văn Uyển. Расчёт и проектирование механических приводов (на вьетнамском языке).
book-gost-1284 = ГОСТ 1284.1
    .full = ГОСТ 1284.1. Ремни приводные клиновые нормальных сечений.
book-gost-21424 = ГОСТ 21424-93
    .full = ГОСТ 21424-93. Муфты упругие втулочно-пальцевые.
book-gost-14084 = ГОСТ 14084
    .full = ГОСТ 14084. Муфты упругие со звёздочкой.
book-gost-23360 = ГОСТ 23360-78
    .full = ГОСТ 23360-78. Соединения шпоночные с призматическими шпонками.

## The rows and columns of tables, and the rules that settle a figure

axis-pitch = шаг { $value } мм
axis-rows = рядов: { $value }
axis-shifts = смен в сутки: { $value }
axis-section = сечение { $value }
axis-pulley = шкив { $value } мм
axis-beltSpeed = { $value } м/с
axis-wrap = угол обхвата { $value }°
axis-lengthShare = L/L₀ = { $value }
axis-belts = ремней: { $value }
axis-coupling = муфта на { $value } Н·м
axis-shaft = вал { $value } мм
axis-keyWidth = ширина шпонки { $value } мм
value-incline-gentle = наклон до 60°
value-incline-steep = наклон больше 60°
value-tensioning-periodic = периодическое натяжение
value-lubrication-periodic = периодическая смазка
value-lubrication-drip = капельная смазка
value-lubrication-bath = масляная ванна
value-sag-level = наклон меньше 45°
value-sag-inclined = наклонная передача
value-sag-upright = вертикальная передача
value-rule-whole = округлено до целого
value-rule-even = округлено до чётного
value-rule-up = округлено вверх
value-rule-teeth-range = не меньше 13 зубьев на малой звёздочке и не больше 120 на большой
value-rule-spare-shaft = увеличено, чтобы снизить нагрузку на вал
value-rule-least-pitch = наименьший шаг, проходящий проверки
value-rule-least-pulley = наименьшие сечение и шкив, подходящие по числу ремней и передаточному числу
value-rule-R20 = ближайший стандартный диаметр, ряд R20
value-rule-R40 = ближайший стандартный диаметр, ряд R40
value-rule-length = ближайшая подходящая стандартная длина
value-rule-by-speed = уменьшено пропорционально скорости
value-rule-assumed = принятое значение
value-rule-least-coupling = наименьшая муфта, подходящая по моменту, валам и частоте вращения
value-rule-steel-hub = стальная ступица
value-rule-cast-iron-hub = чугунная ступица
value-hub-steel = стальная ступица
value-hub-cast-iron = чугунная ступица
value-rule-key-given = длина задана
value-rule-key-fits = наибольшая стандартная длина, которая помещается на конце вала
value-rule-key-least = по ряду стандартных длин

## Symbols

sym-Pdrv = P_1
    .name = мощность на ведущем валу
sym-Tdrv = T_1
    .name = момент на ведущем валу
sym-ndrv = n_1
    .name = частота вращения ведущего вала
sym-uReq = u
    .name = требуемое передаточное число передачи
sym-uAct = u_ф
    .name = фактическое передаточное число передачи
sym-uDev = Δu
    .name = отклонение передаточного числа
sym-nOut = n_2
    .name = фактическая частота вращения ведомого вала
sym-aw0 = a_0
    .name = предварительное межосевое расстояние
sym-aCen = a
    .name = межосевое расстояние
sym-Kdyn = K_д
    .name = коэффициент динамичности нагрузки
sym-qm = q
    .name = масса одного метра
sym-Fsh = F_в
    .name = нагрузка на вал
sym-z1c = z_1р
    .name = рекомендуемое число зубьев малой звёздочки
sym-z1 = z_1
    .name = число зубьев малой звёздочки
sym-z2c = z_2р
    .name = расчётное число зубьев большой звёздочки
sym-z2 = z_2
    .name = число зубьев большой звёздочки
sym-Kinc = K_н
    .name = коэффициент наклона передачи
sym-Kten = K_рег
    .name = коэффициент способа натяжения
sym-Klub = K_см
    .name = коэффициент способа смазки
sym-Kshift = K_п
    .name = коэффициент сменности
sym-Kch = K_э
    .name = коэффициент эксплуатации цепи
sym-tch = t
    .name = шаг цепи
sym-Ach = A_оп
    .name = площадь опорной поверхности шарнира
sym-Qch = Q
    .name = разрушающая нагрузка цепи
sym-nTop = [n]
    .name = допускаемая частота вращения
sym-ds1 = d_1
    .name = делительный диаметр малой звёздочки
sym-ds2 = d_2
    .name = делительный диаметр большой звёздочки
sym-vch = v
    .name = скорость цепи
sym-Ft = F_t
    .name = окружная сила
sym-pRow = p_табл
    .name = допускаемое давление при 17 зубьях
sym-pLim = [p]
    .name = допускаемое давление в шарнирах
sym-pch = p
    .name = давление в шарнирах
sym-zDelta = Δ
    .name = поправка на разность чисел зубьев
sym-Ltc = L_tр
    .name = расчётное число звеньев
sym-Lt = L_t
    .name = число звеньев
sym-Lw = w
    .name = число звеньев за вычетом полусуммы зубьев
sym-kf = k_f
    .name = коэффициент провисания
sym-Ff = F_f
    .name = сила от провисания цепи
sym-Fv = F_v
    .name = центробежная сила
sym-sch = s
    .name = коэффициент запаса прочности цепи
sym-sLim = [s]
    .name = требуемый коэффициент запаса прочности
sym-kPull = k_в
    .name = коэффициент нагрузки на вал
sym-dp1 = d_1
    .name = диаметр малого шкива
sym-dp2c = d_2р
    .name = расчётный диаметр большого шкива
sym-dp2 = d_2
    .name = диаметр большого шкива
sym-slip = ε
    .name = коэффициент скольжения ремня
sym-vb = v
    .name = скорость ремня
sym-Lbc = L_р
    .name = расчётная длина ремня
sym-Lb = L
    .name = длина ремня
sym-Lfree = w
    .name = длина ремня за вычетом полуокружностей шкивов
sym-wrap = α
    .name = угол обхвата малого шкива
sym-Kadd = ΔK
    .name = добавка за сменность
sym-Kb = K_р
    .name = коэффициент режима работы
sym-P0 = P_0
    .name = мощность, передаваемая одним ремнём
sym-Lb0 = L_0
    .name = базовая длина ремня
sym-Cwrap = C_α
    .name = коэффициент угла обхвата
sym-CL = C_L
    .name = коэффициент длины ремня
sym-Cu = C_u
    .name = коэффициент передаточного числа
sym-Cz = C_z
    .name = коэффициент числа ремней
sym-zbc = z_р
    .name = расчётное число ремней
sym-zb = z
    .name = число ремней
sym-F0 = F_0
    .name = предварительное натяжение ветви одного ремня
sym-Tsh = T
    .name = момент на валу
sym-nsh = n
    .name = частота вращения вала
sym-dsh = d
    .name = диаметр вала
sym-kpk = k_пик
    .name = кратность пикового момента
sym-Tpk = T_пик
    .name = пиковый момент на валу
sym-kc = k
    .name = коэффициент режима работы муфты
sym-Tcc = T_р
    .name = расчётный момент муфты
sym-Tcn = [T]
    .name = номинальный момент муфты
sym-Dc = D
    .name = наружный диаметр муфты
sym-dTop = d_max
    .name = наибольшее отверстие полумуфты
sym-bk = b
    .name = ширина шпонки
sym-hk = h
    .name = высота шпонки
sym-tk = t_1
    .name = глубина паза вала
sym-lkc = l_р
    .name = наименьшая длина шпонки по смятию
sym-lk = l
    .name = длина шпонки
sym-sigma = σ_см
    .name = напряжение смятия
sym-sigmaLim = [σ]_см
    .name = допускаемое напряжение смятия

## Checks

part-check-ratio = Отклонение передаточного числа
part-check-chain-speed = Частота вращения звёздочки
part-check-pressure = Давление в шарнирах
part-check-safety = Запас прочности
part-check-belt-speed = Скорость ремня
part-check-wrap = Угол обхвата
part-check-belts = Число ремней
part-check-torque = Расчётный момент
part-check-bore = Диаметр вала
part-check-speed = Частота вращения
part-check-crushing = Напряжение смятия
part-check-shaft-load = Нагрузка на вал

## What was assumed

part-assumed-load = равномерная нагрузка
part-assumed-hoursPerDay = { $value } ч в сутки
part-assumed-incline = передача горизонтальная
part-assumed-lubrication = периодическая смазка
part-assumed-tensioning = периодическое натяжение
part-assumed-centrePitches = межосевое расстояние около { $value } шагов
part-assumed-slip = скольжение { $value } %
part-assumed-beltCentres = межосевое расстояние около суммы диаметров шкивов
part-assumed-style = муфта МУВП
part-assumed-couplingFactor = коэффициент режима { $value }
part-assumed-otherShaft = второй вал тоже { $value } мм
part-assumed-bothShafts = оба вала по { $value } мм
part-assumed-allowedStress = стальная ступица, допускается { $value } МПа
part-assumed-hubStress = допускается { $value } МПа
part-assumed-keyEnds = торцы скруглённые
part-assumed-hubLength = ступица не короче { $value } мм

## Why no standard part will do, and remarks on one that does

notice-chain-ratio = Одна цепь даёт передаточное число от 1 до { $limit }, а нужно { $ratio }. Отдайте часть редуктору или второй передаче.
notice-chain-too-fast = Для роликовой цепи { $speed } об/мин — слишком быстро: предел { $limit } об/мин. Поставьте цепь после редуктора или возьмите клиновой ремень.
notice-chain-teeth = С { $given } зубьями на малой звёздочке u = { $ratio } не получить: на большой может быть до { $limit } зубьев, а отклонение u — до { $percent } %. Возьмите z1 = { $usual }.
notice-chain-one-row = Однорядная цепь при { $speed } об/мин передаёт не больше { $limit } Н·м, а нужно { $demand } Н·м. Попробуйте двухрядную.
notice-chain-centres = Межосевое расстояние { $given } мм не годится: цепям, которые выдержат эту нагрузку, нужно от { $min } до { $max } мм.
notice-centres-unmet = В предел { $given } мм передача не укладывается. Ближайшее межосевое расстояние — { $centres } мм.
notice-belt-given = { $cause ->
        [section] С заданным сечением
        [pulley] С заданным шкивом
        [centreDistance] С заданным межосевым расстоянием
       *[all] С заданными размерами
    } передача не проходит. Подойдёт сечение { $section }, малый шкив { $pulley } мм, межосевое расстояние { $centres } мм.
notice-belt-ratio = Клиновой ремень даёт передаточное число от 1 до { $limit }, а нужно { $ratio }. Отдайте часть редуктору или второй передаче.
notice-belt-below-table = Моя таблица мощностей для сечения { $section } начинается со шкива { $limit } мм, поэтому меньший шкив я рассчитать не могу. Подойдёт малый шкив { $pulley } мм.
notice-belt-too-fast = При { $speed } об/мин ремень слишком быстр для стандартных шкивов: предел { $limit } м/с, а для самых малых шкивов ещё ниже. Возьмите двигатель с меньшей частотой вращения.
notice-belt-too-weak = Клиновые ремни (до { $count } шт.) при { $speed } об/мин передают не больше { $limit } кВт, а нужно { $demand } кВт. Замените ремень муфтой или цепью.
notice-coupling-bored = Отверстие под вал { $given } мм у муфты на { $size } Н·м растачивают по заказу.
notice-key-diameter = В таблице шпонок есть валы от { $min } до { $max } мм, а задан { $given } мм. Проверьте диаметр.
notice-key-too-short = Длины { $given } мм мало: шпонки шириной { $width } мм делают не короче { $limit } мм. Удлините шпонку и ступицу.
notice-chain-too-weak = Даже двухрядная цепь при { $speed } об/мин передаёт не больше { $limit } Н·м, а нужно { $demand } Н·м. { $lubrication ->
        [bath] Поставьте две цепи рядом или зубчатую передачу.
       *[other] Больше передаст цепь в масляной ванне; если и её мало, нужны несколько цепей рядом или зубчатая передача.
    }
notice-coupling-too-weak = Расчётный момент муфты { $demand } Н·м, а самая большая в таблице передаёт { $limit } Н·м. { $style ->
        [star] Возьмите муфту МУВП.
       *[muvp] Нужна зубчатая муфта: её подбирают по каталогу изготовителя.
    }
notice-coupling-bore = Вал { $given } мм не войдёт в муфту: самое большое отверстие в таблице { $limit } мм. { $style ->
        [star] Возьмите муфту МУВП.
       *[muvp] Нужна зубчатая муфта: её подбирают по каталогу изготовителя.
    }
notice-coupling-too-fast = Подходящая по моменту и валам муфта на { $size } Н·м допускает { $limit } об/мин, а нужно { $speed }. { $style ->
        [star] Попробуйте муфту МУВП или снизьте частоту вращения.
       *[muvp] Снизьте частоту вращения или возьмите зубчатую муфту.
    }
notice-key-crushed = Шпонка { $key } не проходит по смятию: { $demand } МПа при допускаемых { $limit }. { $help ->
        [longer] Поможет шпонка длиной { $length } мм (и ступица под неё).
       *[other] Нужен вал большего диаметра или шлицы.
    }
notice-part-load-limit = { $part ->
        [chain] Даже с увеличенными звёздочками цепь
       *[belt] Даже с увеличенными шкивами ремень
    } нагружает вал силой { $least } Н, а допускается { $limit } Н. Нужен более прочный вал или отдельные опоры для передачи.
notice-part-enlarged = { $part ->
        [chain] Малая звёздочка увеличена
       *[belt] Малый шкив увеличен
    } с { $from } до { $to } мм, чтобы снизить нагрузку на вал с { $before } до { $after } Н.

## A part's card

part-title-chain = Цепная передача
part-title-v-belt = Клиноремённая передача
part-title-coupling = Муфта
part-title-key = Шпонка
part-links = { $n } { $n ->
        [one] звено
        [few] звена
       *[many] звеньев
    }
part-pieces = { $n } шт.
part-sprockets = Звёздочки: z = { $z1 } и { $z2 }, ⌀{ $d1 } и { $d2 } мм
part-pulleys = Шкивы: ⌀{ $d1 } и { $d2 } мм
part-centres = Межосевое расстояние: { $a } мм
part-ratio = u = { $ratio }, ведомый вал { $speed } об/мин
part-pretension = Натяжение ветви ремня: { $force } Н
part-shaft-load = Нагрузка на вал: { $load } Н
part-bores = Отверстия { $d1 } и { $d2 } мм, наружный ⌀{ $outer } мм
part-keyways = Глубина паза: вал { $shaft } мм, ступица { $hub } мм
part-unchecked = нет данных, допускается до { $limit }
part-steps = Расчёт
part-second-hand = Таблицы взяты из вторичных источников: перед заказом сверьте их со стандартом.

## A part sized alone

part-unread = Не учтено: { $list }
part-missing = Не хватает данных: { $list }.
part-missing-torque = мощность или момент
part-missing-speed = частота вращения ведущего вала
part-missing-ratio = передаточное число
part-missing-diameter = диаметр вала
part-ask-torque = Какая мощность или момент? Напишите с единицей: «3 кВт» или «200 Н·м».
part-ask-speed = Какая частота вращения ведущего вала, об/мин?
part-ask-ratio = Какое передаточное число?
part-ask-diameter = Какой диаметр вала, мм?
part-retype = Пришлите задание целиком, например:
part-change = Чтобы пересчитать, пришлите задание целиком ещё раз.
part-example-chain = цепная передача 3 кВт 120 об/мин u=3
part-example-v-belt = клиноременная 4 кВт 1440 об/мин u=2,5
part-example-coupling = муфта МУВП 200 Нм вал 32 мм
part-example-key = шпонка вал 40 мм 400 Нм
part-style-muvp = МУВП
part-style-star = со звёздочкой
part-input-kind = Вид детали
part-input-torque = Момент
    .echo = { $value } Н·м
part-input-power = Мощность
    .echo = { $value } кВт
part-input-speed = Частота вращения
    .echo = ведущий вал { $value } об/мин
part-input-outputSpeed = Частота вращения ведомого вала
    .echo = ведомый { $value } об/мин
part-input-ratio = Передаточное число
    .echo = u = { $value }
part-input-load = Характер нагрузки
part-input-hoursPerDay = Часов в сутки
    .echo = { $value } ч в сутки
part-input-maxShaftLoad = Допускаемая нагрузка на вал, Н
    .echo = нагрузка на вал до { $value } Н
part-input-incline = Наклон, градусы
    .echo = наклон { $value }°
part-input-lubrication = Смазка
part-input-centreDistance = Межосевое расстояние, мм
    .echo = межосевое расстояние около { $value } мм
part-input-centreBound = Предел межосевого расстояния
value-centreBound-max = но не больше
value-centreBound-min = но не меньше
part-input-rows = Число рядов цепи
    .echo = рядов: { $value }
part-input-teeth = Число зубьев малой звёздочки
    .echo = z1 = { $value }
part-input-section = Сечение ремня
    .echo = сечение { $value }
part-input-pulley = Диаметр малого шкива, мм
    .echo = малый шкив { $value } мм
part-input-hub = Материал ступицы
part-input-style = Тип муфты
part-input-diameter = Диаметр вала, мм
    .echo = вал { $value } мм
part-input-secondDiameter = Диаметр второго вала, мм
    .echo = второй вал { $value } мм
part-input-width = Ширина шпонки, мм
    .echo = ширина { $value } мм
part-input-height = Высота шпонки, мм
    .echo = высота { $value } мм
part-input-length = Длина шпонки, мм
    .echo = длина шпонки { $value } мм
part-input-endLength = Длина ступицы или конца вала, мм
    .echo = ступица или конец вала { $value } мм
part-input-allowedStress = Допускаемое напряжение смятия, МПа
    .echo = допускается { $value } МПа
notice-key-section = Стандартной шпонки { $given } нет. Подходит сечение { $standard }.
notice-not-a-part = Назовите одну деталь: цепь, клиновой ремень, муфту или шпонку. Задание с редуктором или барабаном решают команды select и drive.
notice-part-foreign = «{ $text }»: таких таблиц у меня нет. Считаю роликовые цепи, клиновые ремни нормальных сечений, муфты МУВП и со звёздочкой, призматические шпонки.
notice-part-driven = Передачу считают по ведущему валу, на котором стоит малая звёздочка или шкив. Укажите его мощность или момент и частоту вращения, без слов «на выходе» и индекса 2.
notice-part-loads-differ = Противоречие: { $power } кВт при { $speed } об/мин — это { $implied } Н·м, а указано { $torque } Н·м. Оставьте мощность или момент.
