<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Epure</name>
    <message>
        <source>%1 is too small. Enter at least %2.</source>
        <translation>%1 — слишком мало. Введите не меньше %2.</translation>
    </message>
    <message>
        <source>%1 is too large. Enter at most %2.</source>
        <translation>%1 — слишком много. Введите не больше %2.</translation>
    </message>
    <message>
        <source>Enter a number.</source>
        <translation>Введите число.</translation>
    </message>
    <message>
        <source>“%1” is neither a number nor a parameter. Check its spelling.</source>
        <translation>«%1» — не число и не параметр. Проверьте написание.</translation>
    </message>
    <message>
        <source>The parameters depend on each other in a circle: %1. Give one of them a number.</source>
        <translation>Параметры зависят друг от друга по кругу: %1. Задайте один из них числом.</translation>
    </message>
    <message>
        <source>“%1” has a unit, but this is a plain number. Remove the unit.</source>
        <translation>В записи «%1» есть единица измерения, а величина безразмерная. Уберите единицу.</translation>
    </message>
    <message>
        <source>The unit of “%1” does not fit here. Enter the value in %2.</source>
        <translation>Единица измерения в записи «%1» здесь не подходит. Введите значение в %2.</translation>
    </message>
    <message>
        <source>Parameter %1. %2</source>
        <translation>Параметр %1. %2</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2</source>
        <translation>Не удалось прочитать «%1»: %2</translation>
    </message>
    <message>
        <source>“%1” is larger than %2 MB, which no Epure document is.</source>
        <translation>Файл «%1» больше %2 МБ; документы Epure такими не бывают.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>Не удалось записать «%1»: %2</translation>
    </message>
    <message>
        <source>%1, field “%2”. %3</source>
        <translation>%1, поле «%2». %3</translation>
    </message>
    <message>
        <source>It must be one of: %1.</source>
        <translation>Допустимые значения: %1.</translation>
    </message>
    <message>
        <source>The file is not valid JSON near line %1, column %2: %3.</source>
        <translation>Ошибка в записи JSON около строки %1, столбца %2: %3.</translation>
    </message>
    <message>
        <source>The file is not an Epure document: it must hold one JSON object.</source>
        <translation>Это не документ Epure: в файле должен быть один объект JSON.</translation>
    </message>
    <message>
        <source>The file has format %1, from a newer Epure; this one reads up to format %2. Update the program.</source>
        <translation>Файл записан более новой версией Epure в формате %1; эта версия читает форматы до %2 включительно. Обновите программу.</translation>
    </message>
    <message>
        <source>The file is not an Epure document: its field “format” must be %1.</source>
        <translation>Это не документ Epure: поле «format» должно быть равно %1.</translation>
    </message>
    <message>
        <source>It must be a number, or a text with a number or a formula.</source>
        <translation>Здесь нужно число либо текст с числом или формулой.</translation>
    </message>
    <message>
        <source>It must be true or false.</source>
        <translation>Здесь нужно true или false.</translation>
    </message>
    <message>
        <source>It must be a text in quotes.</source>
        <translation>Здесь нужен текст в кавычках.</translation>
    </message>
    <message>
        <source>There is no such field. The fields are: %1.</source>
        <translation>Такого поля нет. Допустимые поля: %1.</translation>
    </message>
    <message>
        <source>Element %1 of “%2”</source>
        <translation>Элемент %1 списка «%2»</translation>
    </message>
    <message>
        <source>%1 must be an object in curly brackets.</source>
        <translation>%1: нужен объект в фигурных скобках.</translation>
    </message>
    <message>
        <source>A document can hold at most %1 elements.</source>
        <translation>Элементов в документе может быть не больше %1.</translation>
    </message>
    <message>
        <source>It must be a list in square brackets.</source>
        <translation>Здесь нужен список в квадратных скобках.</translation>
    </message>
    <message>
        <source>A document can hold at most %1 parameters.</source>
        <translation>Параметров в документе может быть не больше %1.</translation>
    </message>
    <message>
        <source>A name is a letter followed by letters and digits, other than pi or a function.</source>
        <translation>Имя начинается с буквы, состоит из букв и цифр и не совпадает с pi или именем функции.</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Документ</translation>
    </message>
    <message>
        <source>“%1” is not a number or a formula. Type a number such as 2.5, with a unit if you wish.</source>
        <translation>«%1» — не число и не формула. Введите число, например 2,5; можно с единицей измерения.</translation>
    </message>
    <message>
        <source>The formula is longer than %1 characters. Shorten it.</source>
        <translation>Формула длиннее %1 знаков. Сократите её.</translation>
    </message>
    <message>
        <source>“%1” has no value: look for a division by zero or a root of a negative number.</source>
        <translation>Выражение «%1» не вычисляется: проверьте, нет ли деления на ноль или корня из отрицательного числа.</translation>
    </message>
    <message>
        <source>%1, field “%2” (%3). %4</source>
        <translation>%1, поле «%2» (%3). %4</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>N</source>
        <translation>Н</translation>
    </message>
    <message>
        <source>N·m</source>
        <translation>Н·м</translation>
    </message>
    <message>
        <source>N/mm</source>
        <translation>Н/мм</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>кВт</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>об/мин</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>кг</translation>
    </message>
    <message>
        <source>%1 is off the shaft. Positions count from its left end: enter 0 to %2.</source>
        <translation>Точка %1 лежит за пределами вала. Координаты отсчитываются от его левого конца: введите от 0 до %2.</translation>
    </message>
    <message>
        <source>%1 is off the shaft, which is %2 long. Move the element or lengthen the shaft.</source>
        <translation>Точка %1 лежит за пределами вала длиной %2. Передвиньте элемент или удлините вал.</translation>
    </message>
    <message>
        <source>A shaft needs at least two supports. Add a bearing.</source>
        <translation>Валу нужны как минимум две опоры. Добавьте опору.</translation>
    </message>
    <message>
        <source>Bearing %1 already stands here. Move one of the two.</source>
        <translation>Здесь уже стоит опора %1. Передвиньте одну из них.</translation>
    </message>
    <message>
        <source>Bearing %1 already takes the axial force. Leave the mark on one only.</source>
        <translation>Осевую силу уже воспринимает опора %1. Оставьте отметку только у одной опоры.</translation>
    </message>
    <message>
        <source>Give the power or the torque, not both.</source>
        <translation>Задайте либо мощность, либо момент.</translation>
    </message>
    <message>
        <source>Choose whether the wheel is an input or an output.</source>
        <translation>Укажите, что это за колесо: вход или выход мощности.</translation>
    </message>
    <message>
        <source>Only bevel gears with straight teeth are covered. Set the helix angle or the cone angle to 0.</source>
        <translation>Конические колёса рассчитываются только с прямыми зубьями. Задайте нулевой угол наклона зубьев или нулевой угол конуса.</translation>
    </message>
    <message>
        <source>The load must end to the right of its start. Enter more than %1.</source>
        <translation>Конец нагрузки должен быть правее её начала. Введите больше %1.</translation>
    </message>
    <message>
        <source>Only one wheel can take the balance. Give a power or a torque to %1 or to %2.</source>
        <translation>Из условия равновесия можно найти момент только одного колеса. Задайте мощность или момент для %1 или для %2.</translation>
    </message>
    <message>
        <source>Wheel %1 is given by its power, so the shaft needs a speed above zero. Enter it.</source>
        <translation>Для колеса %1 задана мощность, поэтому нужна частота вращения больше нуля. Введите её.</translation>
    </message>
    <message>
        <source>↺ ccw</source>
        <translation>↺ против</translation>
    </message>
    <message>
        <source>↻ cw</source>
        <translation>↻ по час.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Вход</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Выход</translation>
    </message>
    <message>
        <source>→ right</source>
        <translation>→ вправо</translation>
    </message>
    <message>
        <source>← left</source>
        <translation>← влево</translation>
    </message>
    <message>
        <source>Along x</source>
        <translation>По оси x</translation>
    </message>
    <message>
        <source>Along y</source>
        <translation>По оси y</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>The whole length of the shaft.</source>
        <translation>Полная длина вала.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Частота вращения</translation>
    </message>
    <message>
        <source>The speed of rotation. It is needed when a wheel is given by its power.</source>
        <translation>Частота вращения вала. Нужна, если для колеса задана мощность.</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Вращение</translation>
    </message>
    <message>
        <source>Counter-clockwise or clockwise, seen from the right end of the shaft.</source>
        <translation>Против часовой стрелки или по ней, если смотреть с правого конца вала.</translation>
    </message>
    <message>
        <source>Strength theory</source>
        <translation>Теория прочности</translation>
    </message>
    <message>
        <source>III (largest shear stress) adds T² to M²; IV (distortion energy) adds 0.75·T².</source>
        <translation>По III теории (наибольших касательных напряжений) к M² прибавляется T², по IV (энергетической) — 0,75·T².</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Координата</translation>
    </message>
    <message>
        <source>The distance from the left end of the shaft.</source>
        <translation>Расстояние от левого конца вала.</translation>
    </message>
    <message>
        <source>Takes the axial force</source>
        <translation>Воспринимает осевую силу</translation>
    </message>
    <message>
        <source>This bearing holds the shaft along its axis. If none is marked, the first one does.</source>
        <translation>Эта опора фиксирует вал в осевом направлении. Если не отмечена ни одна, фиксирующей считается первая.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Диаметр</translation>
    </message>
    <message>
        <source>The pitch diameter; for a bevel gear, the mean one.</source>
        <translation>Делительный диаметр; для конического колеса — средний.</translation>
    </message>
    <message>
        <source>It only sets the size on the scheme: a coupling puts no force on the shaft.</source>
        <translation>Задаёт только размер на схеме: муфта не нагружает вал поперечной силой.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Назначение</translation>
    </message>
    <message>
        <source>An input wheel drives the shaft; an output wheel takes power from it.</source>
        <translation>Вход: через это колесо мощность подводится к валу. Выход: через него мощность снимается с вала.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Мощность</translation>
    </message>
    <message>
        <source>The power through this wheel. Give the power or the torque, not both.</source>
        <translation>Мощность, передаваемая этим колесом. Задайте либо мощность, либо момент.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Момент</translation>
    </message>
    <message>
        <source>The size of the torque on this wheel; its direction follows from the role and the rotation.</source>
        <translation>Величина вращающего момента на колесе; направление определяется вращением вала и тем, вход это или выход.</translation>
    </message>
    <message>
        <source>Mesh angle</source>
        <translation>Место зацепления</translation>
    </message>
    <message>
        <source>Where the mating gear touches, counter-clockwise from the x axis, seen from the right end: 90° is on top.</source>
        <translation>Угол до точки зацепления с парным колесом: от оси x против часовой стрелки, если смотреть с правого конца; 90° — сверху.</translation>
    </message>
    <message>
        <source>Pull angle</source>
        <translation>Угол передачи</translation>
    </message>
    <message>
        <source>Where the belt or chain leaves to, counter-clockwise from the x axis, seen from the right end: 90° is upward.</source>
        <translation>Куда уходит ремень или цепь: угол от оси x против часовой стрелки, если смотреть с правого конца; 90° — вверх.</translation>
    </message>
    <message>
        <source>Pressure angle</source>
        <translation>Угол зацепления</translation>
    </message>
    <message>
        <source>It gives the radial force. Enter 0 when the problem has tangential forces only.</source>
        <translation>Определяет радиальную силу. Введите 0, если в задаче учитываются только окружные силы.</translation>
    </message>
    <message>
        <source>Helix angle</source>
        <translation>Наклон зубьев</translation>
    </message>
    <message>
        <source>The slant of the teeth of a helical gear; 0 for straight teeth.</source>
        <translation>Угол наклона зубьев косозубого колеса; 0 для прямозубого.</translation>
    </message>
    <message>
        <source>Cone angle</source>
        <translation>Угол конуса</translation>
    </message>
    <message>
        <source>The pitch cone angle of a bevel gear; 0 for a cylindrical gear.</source>
        <translation>Угол делительного конуса конического колеса; 0 для цилиндрического.</translation>
    </message>
    <message>
        <source>Axial force</source>
        <translation>Осевая сила</translation>
    </message>
    <message>
        <source>Which way the axial force of a helical or bevel gear pushes the shaft.</source>
        <translation>Куда направлена осевая сила, с которой косозубое или коническое колесо действует на вал.</translation>
    </message>
    <message>
        <source>Tension ratio</source>
        <translation>Отн. натяжений</translation>
    </message>
    <message>
        <source>The tension of the tight side of the belt over that of the slack side.</source>
        <translation>Отношение натяжения ведущей ветви ремня к натяжению ведомой.</translation>
    </message>
    <message>
        <source>Pull factor</source>
        <translation>Коэф. нагрузки</translation>
    </message>
    <message>
        <source>The pull of the chain on the shaft over the tangential force.</source>
        <translation>Отношение силы, с которой цепь действует на вал, к окружной силе.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Масса</translation>
    </message>
    <message>
        <source>Its weight is not applied to the shaft; add a force for that.</source>
        <translation>Вес к валу не прикладывается; чтобы учесть его, добавьте силу.</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Вертикальная</translation>
    </message>
    <message>
        <source>The force along y; upward is positive.</source>
        <translation>Сила вдоль оси y; положительное направление — вверх.</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Горизонтальная</translation>
    </message>
    <message>
        <source>The force along x; away from the viewer is positive.</source>
        <translation>Сила вдоль оси x; положительное направление — от наблюдателя.</translation>
    </message>
    <message>
        <source>Axial</source>
        <translation>Осевая</translation>
    </message>
    <message>
        <source>The force along the shaft; to the right is positive.</source>
        <translation>Сила вдоль оси вала; положительное направление — вправо.</translation>
    </message>
    <message>
        <source>Vertical plane</source>
        <translation>В верт. плоскости</translation>
    </message>
    <message>
        <source>The couple in the vertical plane; counter-clockwise is positive.</source>
        <translation>Момент пары в вертикальной плоскости; положителен против часовой стрелки.</translation>
    </message>
    <message>
        <source>Horizontal plane</source>
        <translation>В гориз. плоскости</translation>
    </message>
    <message>
        <source>The couple in the horizontal plane; counter-clockwise, seen from above, is positive.</source>
        <translation>Момент пары в горизонтальной плоскости; положителен против часовой стрелки, если смотреть сверху.</translation>
    </message>
    <message>
        <source>Counter-clockwise, seen from the right end, is positive.</source>
        <translation>Положителен против часовой стрелки, если смотреть с правого конца.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Начало</translation>
    </message>
    <message>
        <source>Where the load begins, from the left end of the shaft.</source>
        <translation>Расстояние от левого конца вала до начала нагрузки.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Конец</translation>
    </message>
    <message>
        <source>Where the load ends, from the left end of the shaft.</source>
        <translation>Расстояние от левого конца вала до конца нагрузки.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>В начале</translation>
    </message>
    <message>
        <source>The force per length at the start; along the chosen axis is positive.</source>
        <translation>Интенсивность нагрузки в начале; положительна в направлении выбранной оси.</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>В конце</translation>
    </message>
    <message>
        <source>The force per length at the end. Leave it empty for a uniform load.</source>
        <translation>Интенсивность нагрузки в конце. Для равномерной нагрузки оставьте поле пустым.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Направление</translation>
    </message>
    <message>
        <source>Along y the load bends the shaft in the vertical plane, along x in the horizontal one.</source>
        <translation>Нагрузка вдоль оси y изгибает вал в вертикальной плоскости, вдоль оси x — в горизонтальной.</translation>
    </message>
    <message>
        <source>Twisting moment</source>
        <translation>Крутящий момент</translation>
    </message>
    <message>
        <source>Bending moment in the vertical plane</source>
        <translation>Изгибающий момент в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Bending moment in the horizontal plane</source>
        <translation>Изгибающий момент в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Resultant bending moment</source>
        <translation>Суммарный изгибающий момент</translation>
    </message>
    <message>
        <source>M_eq</source>
        <translation>M_экв</translation>
    </message>
    <message>
        <source>Equivalent moment</source>
        <translation>Эквивалентный момент</translation>
    </message>
    <message>
        <source>Shear force in the vertical plane</source>
        <translation>Поперечная сила в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Shear force in the horizontal plane</source>
        <translation>Поперечная сила в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Normal force</source>
        <translation>Продольная сила</translation>
    </message>
    <message>
        <source>Tangential force</source>
        <translation>Окружная сила</translation>
    </message>
    <message>
        <source>Radial force</source>
        <translation>Радиальная сила</translation>
    </message>
    <message>
        <source>Pull of the belt or chain on the shaft</source>
        <translation>Сила, с которой ремень или цепь действует на вал</translation>
    </message>
    <message>
        <source>Force along x</source>
        <translation>Сила вдоль оси x</translation>
    </message>
    <message>
        <source>Force along y</source>
        <translation>Сила вдоль оси y</translation>
    </message>
    <message>
        <source>Force along z</source>
        <translation>Сила вдоль оси z</translation>
    </message>
    <message>
        <source>Couple in the vertical plane</source>
        <translation>Момент пары в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Couple in the horizontal plane</source>
        <translation>Момент пары в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Torque on the shaft, with its sign</source>
        <translation>Вращающий момент на валу с учётом знака</translation>
    </message>
    <message>
        <source>Reaction along x</source>
        <translation>Реакция вдоль оси x</translation>
    </message>
    <message>
        <source>Reaction along y</source>
        <translation>Реакция вдоль оси y</translation>
    </message>
    <message>
        <source>Axial reaction</source>
        <translation>Осевая реакция</translation>
    </message>
    <message>
        <source>Resultant radial reaction</source>
        <translation>Суммарная радиальная реакция</translation>
    </message>
    <message>
        <source>Takes the balance</source>
        <translation>Найти момент из равновесия</translation>
    </message>
    <message>
        <source>The torque of this wheel is whatever balances all the others.</source>
        <translation>Момент на этом колесе уравновешивает все остальные.</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Вал</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Опора</translation>
    </message>
    <message>
        <source>Add a bearing</source>
        <translation>Добавить опору</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>Колесо</translation>
    </message>
    <message>
        <source>Add a gear</source>
        <translation>Добавить зубчатое колесо</translation>
    </message>
    <message>
        <source>Pulley</source>
        <translation>Шкив</translation>
    </message>
    <message>
        <source>Add a pulley</source>
        <translation>Добавить шкив</translation>
    </message>
    <message>
        <source>Sprocket</source>
        <translation>Звёздочка</translation>
    </message>
    <message>
        <source>Add a sprocket</source>
        <translation>Добавить звёздочку</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Муфта</translation>
    </message>
    <message>
        <source>Add a coupling</source>
        <translation>Добавить муфту</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Сила</translation>
    </message>
    <message>
        <source>Add a force</source>
        <translation>Добавить силу</translation>
    </message>
    <message>
        <source>Couple</source>
        <translation>Пара сил</translation>
    </message>
    <message>
        <source>Add a couple</source>
        <translation>Добавить пару сил</translation>
    </message>
    <message>
        <source>Applied torque</source>
        <translation>Вращающий момент</translation>
    </message>
    <message>
        <source>Add a torque</source>
        <translation>Добавить вращающий момент</translation>
    </message>
    <message>
        <source>Spread load</source>
        <translation>Распределённая нагрузка</translation>
    </message>
    <message>
        <source>Add a spread load</source>
        <translation>Добавить распределённую нагрузку</translation>
    </message>
    <message>
        <source>Powers and torques</source>
        <translation>Мощности и моменты</translation>
    </message>
    <message>
        <source>Wheel forces</source>
        <translation>Силы в передачах</translation>
    </message>
    <message>
        <source>Loads on the axis</source>
        <translation>Нагрузки на вал</translation>
    </message>
    <message>
        <source>Reactions</source>
        <translation>Реакции опор</translation>
    </message>
    <message>
        <source>Wheel %1 takes the balance, but there is no torque to balance. Add another wheel or a torque.</source>
        <translation>Момент на %1 находится из равновесия, но уравновешивать нечего. Добавьте ещё одно колесо или вращающий момент.</translation>
    </message>
    <message>
        <source>To balance the torques, this wheel must take %1 from the shaft. Make it an output, or check the roles of the others.</source>
        <translation>Для равновесия это колесо должно снимать с вала момент %1. Выберите для него «Выход» или проверьте остальные колёса.</translation>
    </message>
    <message>
        <source>To balance the torques, this wheel must drive the shaft with %1. Make it an input, or check the roles of the others.</source>
        <translation>Для равновесия это колесо должно подводить к валу момент %1. Выберите для него «Вход» или проверьте остальные колёса.</translation>
    </message>
    <message>
        <source>The torques are %1 out of balance. This is taken for rounding, and the torque of %2 is set to %3.</source>
        <translation>Моменты не уравновешены на %1. Расхождение отнесено к округлению: момент на %2 принят равным %3.</translation>
    </message>
    <message>
        <source>Most loaded section</source>
        <translation>Опасное сечение</translation>
    </message>
    <message>
        <source>Scheme and diagrams</source>
        <translation>Схема и эпюры</translation>
    </message>
    <message>
        <source>move %1</source>
        <translation>перемещение %1</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>change a dimension</source>
        <translation>изменение размера</translation>
    </message>
    <message>
        <source>Option --%1. %2</source>
        <translation>Ключ --%1. %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Предупреждение: %1</translation>
    </message>
    <message>
        <source>The language; the system&apos;s by default.</source>
        <translation>Язык; по умолчанию системный.</translation>
    </message>
    <message>
        <source>Give a parameter of the file another value.</source>
        <translation>Задать параметру файла другое значение.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Показать версию.</translation>
    </message>
    <message>
        <source>With any command:</source>
        <translation>С любой командой:</translation>
    </message>
    <message>
        <source>Option --set. Write “%1” as NAME=VALUE.</source>
        <translation>Ключ --set. Запишите «%1» в виде ИМЯ=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>Option --set. The file has no parameter “%1”.</source>
        <translation>Ключ --set. В файле нет параметра «%1».</translation>
    </message>
    <message>
        <source>Option --lang must be en or ru.</source>
        <translation>Ключ --lang принимает значение en или ru.</translation>
    </message>
    <message>
        <source>Begin with one of these commands:</source>
        <translation>Начните с одной из команд:</translation>
    </message>
    <message>
        <source>Name one .epure file after the command.</source>
        <translation>Укажите после команды один файл .epure.</translation>
    </message>
    <message>
        <source>Option --diagram. There is no diagram “%1”; choose from: %2.</source>
        <translation>Ключ --diagram. Эпюры «%1» нет; выберите из списка: %2.</translation>
    </message>
    <message>
        <source>Option -o must name a file that ends in .png, .svg or .pdf.</source>
        <translation>В ключе -o нужно имя файла с расширением .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Save the scheme and the diagrams as a picture.</source>
        <translation>Сохранить схему и эпюры как рисунок.</translation>
    </message>
    <message>
        <source>The file: .png, .svg or .pdf.</source>
        <translation>Файл: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Only these diagrams; “scheme” among them keeps the scheme.</source>
        <translation>Только эти эпюры; «scheme» в списке оставляет схему.</translation>
    </message>
    <message>
        <source>The width in mm; 165 by default.</source>
        <translation>Ширина в мм; по умолчанию 165.</translation>
    </message>
    <message>
        <source>The resolution of a PNG; 300 by default.</source>
        <translation>Разрешение PNG; по умолчанию 300.</translation>
    </message>
    <message>
        <source>In black and white.</source>
        <translation>Чёрно-белый рисунок.</translation>
    </message>
    <message>
        <source>Draw the scheme in axonometry.</source>
        <translation>Схема в аксонометрии.</translation>
    </message>
    <message>
        <source>Draw bending moments on the tensioned fibre.</source>
        <translation>Строить эпюры изгибающих моментов на растянутом волокне.</translation>
    </message>
    <message>
        <source>Largest values</source>
        <translation>Наибольшие значения</translation>
    </message>
    <message>
        <source>value</source>
        <translation>значение</translation>
    </message>
    <message>
        <source>left</source>
        <translation>слева</translation>
    </message>
    <message>
        <source>right</source>
        <translation>справа</translation>
    </message>
    <message>
        <source>Print the results.</source>
        <translation>Вывести результаты.</translation>
    </message>
    <message>
        <source>As JSON, with all digits.</source>
        <translation>В формате JSON, без округления.</translation>
    </message>
    <message>
        <source>Also give every diagram on both sides of these positions, in mm.</source>
        <translation>Вывести также значения всех эпюр слева и справа от этих координат (мм).</translation>
    </message>
    <message>
        <source>change “%1”</source>
        <translation>изменение поля «%1»</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>добавление %1</translation>
    </message>
    <message>
        <source>duplicate %1</source>
        <translation>дублирование %1</translation>
    </message>
    <message>
        <source>delete %1</source>
        <translation>удаление %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Обозначение</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Дополнительно</translation>
    </message>
    <message>
        <source>rename</source>
        <translation>переименование</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Элементы</translation>
    </message>
    <message>
        <source>End view</source>
        <translation>Вид с торца</translation>
    </message>
    <message>
        <source>The wheel from the right end of the shaft. Drag the blue point to turn it in steps of 5°, or of 1° with Shift.</source>
        <translation>Вид на колесо с правого конца вала. Тяните синюю точку, чтобы менять угол с шагом 5°, а с Shift — 1°.</translation>
    </message>
    <message>
        <source>Reverse the direction</source>
        <translation>Изменить направление на противоположное</translation>
    </message>
    <message>
        <source>most loaded section</source>
        <translation>опасное сечение</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>The title of a diagram: %1 is its symbol and %2 its unit.</extracomment>
        <translation>Эп. %1, %2</translation>
    </message>
    <message>
        <source>A picture of %1 × %2 pixels is too large. Lower its width or its resolution.</source>
        <translation>Рисунок %1 × %2 пикс. слишком велик. Уменьшите ширину или разрешение.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Copy the table</source>
        <translation>Копировать таблицу</translation>
    </message>
    <message>
        <source>Copy all tables</source>
        <translation>Копировать все таблицы</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>Файл «%1» уже существует. Заменить его?</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Epure documents</source>
        <translation>Документы Epure</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без названия</translation>
    </message>
    <message>
        <source>Open a document</source>
        <translation>Открыть документ</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>Не удалось открыть «%1».</translation>
    </message>
    <message>
        <source>Save the document</source>
        <translation>Сохранить документ</translation>
    </message>
    <message>
        <source>Saved: %1</source>
        <translation>Сохранено: %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Сохранить изменения в документе «%1»?</translation>
    </message>
    <message>
        <source>Shaft with three gears</source>
        <translation>Вал с тремя зубчатыми колёсами</translation>
    </message>
    <message>
        <source>Reducer shaft with a helical gear</source>
        <translation>Вал редуктора с косозубым колесом</translation>
    </message>
    <message>
        <source>Pulley, bevel gear and sprocket</source>
        <translation>Шкив, коническое колесо и звёздочка</translation>
    </message>
    <message>
        <source>Line shaft on three bearings</source>
        <translation>Трансмиссионный вал на трёх опорах</translation>
    </message>
    <message>
        <source>Conveyor drum under a spread load</source>
        <translation>Барабан конвейера под распределённой нагрузкой</translation>
    </message>
    <message>
        <source>The .epure file to open.</source>
        <translation>Файл .epure, который нужно открыть.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>Созд&amp;ать</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>&amp;Примеры</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>Save &amp;picture…</source>
        <translation>Сохранить &amp;рисунок…</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>Копироват&amp;ь рисунок</translation>
    </message>
    <message>
        <source>Save one diagram</source>
        <translation>Сохранить одну эпюру</translation>
    </message>
    <message>
        <source>Copy one diagram</source>
        <translation>Копировать одну эпюру</translation>
    </message>
    <message>
        <source>Pictures in &amp;black and white</source>
        <translation>&amp;Чёрно-белые рисунки</translation>
    </message>
    <message>
        <source>Picture si&amp;ze…</source>
        <translation>Ра&amp;змер рисунка…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Отменить: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Повторить: %1</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Дублировать</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Type the di&amp;mensions</source>
        <translation>Ввести &amp;размеры</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Diagrams</source>
        <translation>&amp;Эпюры</translation>
    </message>
    <message>
        <source>&amp;Axonometry</source>
        <translation>&amp;Аксонометрия</translation>
    </message>
    <message>
        <source>Moments on the &amp;tensioned fibre</source>
        <translation>Моменты на &amp;растянутом волокне</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>У&amp;величить</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>&amp;Whole length</source>
        <translation>Вся &amp;длина</translation>
    </message>
    <message>
        <source>As in the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>&amp;Palette</source>
        <translation>&amp;Тема</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;About Epure</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>Epure %1
Strength of materials and machine design.

It is built with Qt, muParser and QCustomPlot, and may be passed on under the GNU GPL, version 3 or later.</source>
        <translation>Epure %1
Сопротивление материалов и детали машин.

Программа использует Qt, muParser и QCustomPlot; её можно распространять на условиях GNU GPL версии 3 или более поздней.</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Add at z = %1</source>
        <translation>Добавить в точке z = %1</translation>
    </message>
    <message>
        <source>Save the diagram of %1…</source>
        <translation>Сохранить эпюру %1…</translation>
    </message>
    <message>
        <source>Copy the diagram of %1</source>
        <translation>Копировать эпюру %1</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Сохранить рисунок</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Рисунок PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Векторный рисунок SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Документ PDF</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>Рисунок скопирован в буфер обмена.</translation>
    </message>
    <message>
        <source>Picture size</source>
        <translation>Размер рисунка</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>Ширина, мм</translation>
    </message>
    <message>
        <source>Resolution, dpi</source>
        <translation>Разрешение, точек на дюйм</translation>
    </message>
    <message>
        <source>Drag an element, click a dimension to type it, or right-click to add something there.</source>
        <translation>Тяните элемент мышью, щёлкните по размеру, чтобы ввести его, или добавьте элемент правой кнопкой.</translation>
    </message>
    <message>
        <source>(Other errors: %1.)</source>
        <translation>(Других ошибок: %1.)</translation>
    </message>
    <message>
        <source>The torques do not balance: %1 is left over. Correct a value, add a wheel, or have one take the balance.</source>
        <translation>Вращающие моменты не уравновешены: остаётся %1. Исправьте значение, добавьте колесо или отметьте «Найти момент из равновесия».</translation>
    </message>
</context>
</TS>
