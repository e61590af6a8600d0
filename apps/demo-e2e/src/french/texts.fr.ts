export default { late: '{count} commande en retard|{count} commandes en retard' };
